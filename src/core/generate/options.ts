export interface OptionDeclaration {
  readonly id: string;
  /** The first is the default. */
  readonly values: readonly string[];
  /** Whether any whole number will do as well. */
  readonly takesNumber?: boolean;
  /** It keeps its default while another option has one of these values. */
  readonly unless?: { readonly id: string; readonly values: readonly string[] };
}

/** What the user has set, by id. It may hold options of other methods too. */
export type MethodOptions = Readonly<Record<string, string>>;

export function accepts({ values, takesNumber }: OptionDeclaration, value: string): boolean {
  return values.includes(value) || (takesNumber === true && /^\d{1,6}$/.test(value));
}

export function isOverruled({ unless }: OptionDeclaration, options: MethodOptions): boolean {
  return unless?.values.includes(options[unless.id]) ?? false;
}

/** The value that is in force. */
export function valueOf(option: OptionDeclaration, options: MethodOptions): string {
  const value = options[option.id] ?? '';
  return accepts(option, value) && !isOverruled(option, options) ? value : option.values[0];
}

/** The number that is in force; undefined while the option has one of its named values. */
export function numberOf(option: OptionDeclaration, options: MethodOptions): number | undefined {
  const value = valueOf(option, options);
  return option.values.includes(value) ? undefined : Number(value);
}

/** Exactly the declared options, each with the value that is in force. */
export function optionsInForce(
  declared: readonly OptionDeclaration[],
  options: MethodOptions,
): MethodOptions {
  return Object.fromEntries(declared.map((option) => [option.id, valueOf(option, options)]));
}

export const SEQUENCES_OPTION: OptionDeclaration = {
  id: 'sequences',
  values: ['compact', 'pairwise'],
};

/** For the methods that can take any harmonised identifiers. */
export const HARMONISED_OPTION: OptionDeclaration = {
  ...SEQUENCES_OPTION,
  values: [...SEQUENCES_OPTION.values, 'own'],
};

export function usesOwnIdentifiers(options: MethodOptions = {}): boolean {
  return options[SEQUENCES_OPTION.id] === 'own';
}

/** The user's identifiers are harmonised pair by pair too. */
export function isPairwise(options: MethodOptions): boolean {
  return options[SEQUENCES_OPTION.id] === 'pairwise' || usesOwnIdentifiers(options);
}

export const RESETS_OPTION: OptionDeclaration = { id: 'resets', values: ['needed', 'free'] };

/** The papers complete a machine with silent self-loops, and then test only what was specified. */
export const LOOPS_OPTION: OptionDeclaration = { id: 'silent-loops', values: ['test', 'skip'] };

export const IDENTIFIERS_OPTION: OptionDeclaration = { id: 'identifiers', values: ['uio', 'ds'] };
