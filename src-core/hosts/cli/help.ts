/** The closing lines of a command's help: `command.addHelpText('after', examples(…))`. */
export function examples(...commandLines: string[]): string {
  const heading = commandLines.length === 1 ? 'Example:' : 'Examples:';
  return ['', heading, ...commandLines.map((line) => `  ${line}`)].join('\n');
}
