import { InvalidArgumentError } from 'commander';
import { toPlainError } from '../../model/errors.ts';
import { SWEEP_PARAMETERS } from '../../model/sweep/parameters.ts';
import {
  OPERATOR_ROLES,
  rangeValues,
  SWEPT_OPERATORS,
  type SweepAxis,
} from '../../model/sweep/spec.ts';
import { decimalNumber, listOf } from './arguments.ts';

const AXIS = /^(?:(?<operator>[^.=]+)\.)?(?<parameter>[^.=]+)=(?<values>.+)$/;

/** Lets `price-per-km` stand for `pricePerKm`. */
function oneOf<Name extends string>(names: readonly Name[], text: string, what: string): Name {
  const plain = (name: string): string => name.replace(/[-_\s]/g, '').toLowerCase();
  const found = names.find((name) => plain(name) === plain(text));
  if (!found) throw new InvalidArgumentError(`The ${what} must be one of ${names.join(', ')}.`);
  return found;
}

/** A role, `all`, or a place in the scenario counted from 1, as `price --operator` takes it. */
function parseOperator(text = 'all'): SweepAxis['operator'] {
  const name = OPERATOR_ROLES[Number(text) - 1] ?? text;
  const chosen = oneOf(['all', ...SWEPT_OPERATORS], name, 'operator');
  return chosen === 'all' ? 'both' : chosen;
}

function parseValues(text: string): number[] {
  if (!text.includes(':')) return listOf(decimalNumber(0))(text);
  const parts = text.split(':');
  if (parts.length !== 3) throw new InvalidArgumentError('A range is written FROM:TO:STEP.');
  const [from, to, step] = parts.map(decimalNumber(0));
  try {
    return rangeValues(from, to, step);
  } catch (error) {
    throw new InvalidArgumentError(toPlainError(error).message);
  }
}

/** Reads one `--vary`, such as `follower.pricePerKm=0.5:2:0.25`, and adds it to the earlier ones. */
export function collectAxis(text: string, earlier: SweepAxis[] = []): SweepAxis[] {
  if (earlier.length === 2) throw new InvalidArgumentError('A sweep varies at most two things.');
  const parts = AXIS.exec(text)?.groups;
  if (!parts) {
    throw new InvalidArgumentError('Write it like carPerDay=10,17,25 or pricePerKm=0.5:2:0.25.');
  }
  const axis = {
    parameter: oneOf(SWEEP_PARAMETERS, parts.parameter, 'parameter'),
    operator: parseOperator(parts.operator),
    values: parseValues(parts.values),
  };
  return [...earlier, axis];
}
