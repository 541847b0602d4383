/** What every form field takes. */
export interface FieldProps {
  label: string;
  hint?: string;
  /** Shown in place of the hint. */
  error?: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Puts the label beside the control, as in a toolbar. */
  inline?: boolean;
  disabled?: boolean;
}

export interface FieldOption<T> {
  value: T;
  label: string;
  description?: string;
  disabled?: boolean;
}

/** The part of a field's props that its frame shows. */
export function frameProps(props: FieldProps): FieldProps {
  const { label, hint, error, hideLabel, inline, disabled } = props;
  return { label, hint, error, hideLabel, inline, disabled };
}
