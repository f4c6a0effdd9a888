import { range } from '../../core/collections';
import { stateCover, type StateCover } from '../../core/identify/cover';
import { pairwiseIdentifiers } from '../../core/identify/harmonised';
import { shortestSeparating } from '../../core/machine/separating';
import type { Identifiers } from '../../core/machine/words';
import { compile, decompile, inSymbolsOf, toMealy, type Names } from '../../core/machine/compile';
import { responseTo, type Mealy, type State, type Word } from '../../core/machine/mealy';
import type { Machine } from '../../core/machine/model';
import { firstUnmet } from '../../core/machine/properties';
import { refine } from '../../core/machine/refinement';
import type { Random } from '../../core/random';
import { FaultSpeaker } from '../../explain/diagnose/speaker';
import { explainWitness } from '../../explain/properties';
import type { RunsExhibit } from '../../explain/step';
import { say, sequence } from '../../explain/text';
import { arrowReader } from '../../formats/arrow/read';
import { arrowWriter } from '../../formats/arrow/write';
import { ReadError } from '../../formats/read-error';
import { readSuite } from '../../formats/suites/read';
import { writeWord } from '../../formats/symbols';
import { Unusable, type Level } from './exercise';

const LONGEST_ANSWER = 20_000;

/** A complete, minimal machine that an exercise is about, and the reading of answers in its terms. */
export class Subject extends FaultSpeaker {
  readonly cover: StateCover;
  readonly states: readonly State[];
  private readonly refinement;

  /** A lecturer's own machine must do, even if it is easier than the level asks for. */
  constructor(
    mealy: Mealy,
    names: Names,
    private readonly isOwn = false,
  ) {
    super(mealy, names);
    this.cover = stateCover(mealy);
    this.states = range(mealy.stateCount);
    this.refinement = refine(mealy);
  }

  get machine(): Machine {
    return decompile(this.mealy, this.names);
  }

  /** The textbook's, so that exercises do not change when our own heuristics do. */
  get identifiers(): Identifiers {
    return pairwiseIdentifiers(this.mealy, this.refinement);
  }

  separating(one: State, other: State): Word {
    return shortestSeparating(this.mealy, this.refinement, one, other);
  }

  /** One of the items whose sequence has at least as many inputs as the level's number. */
  hardEnough<Item extends { readonly word: Word }>(
    items: readonly Item[],
    level: Level,
    random: Random,
  ): Item | undefined {
    const longest = Math.max(...items.map(({ word }) => word.length));
    const fitting = items.filter(
      ({ word }) => word.length >= (this.isOwn ? Math.min(level, longest) : level),
    );
    return fitting.at(random.below(fitting.length));
  }

  /** What some states answer, one above the other. */
  answers(states: readonly State[], word: Word): RunsExhibit {
    const rows = states.map((state) => ({
      label: [this.state(state)],
      symbols: this.outputNames(state, word),
    }));
    return { kind: 'runs', rows: [{ label: ['input'], symbols: this.inputNames(word) }, ...rows] };
  }

  /** Another machine's answer under this one's. */
  against(other: { readonly mealy: Mealy; readonly names: Names }, word: Word): RunsExhibit {
    const [expected, outputs] = [this.mealy, other.mealy].map((one) =>
      responseTo(one, one.initial, word),
    );
    return new FaultSpeaker(this.mealy, other.names).trial({ inputs: word, expected, outputs });
  }

  lines(words: readonly Word[]): string {
    return words.map((word) => writeWord(this.inputNames(word))).join('\n');
  }

  text(mealy: Mealy = this.mealy, names: Names = this.names): string {
    return arrowWriter.write({ machine: decompile(mealy, names) });
  }

  wordsIn(answer: string): Word[] {
    const { inputs } = this.names;
    const { tests } = readable(answer, () => readSuite(answer, { inputs, answers: ['words'] }));
    const unknown = tests.flatMap((test) => test.inputs).find((input) => !inputs.includes(input));
    if (unknown !== undefined)
      throw new Unusable(
        say`${sequence([unknown])} is not an input. The inputs are ${sequence(inputs)}.`,
      );
    return tests.map((test) => test.inputs.map((input) => inputs.indexOf(input)));
  }

  wordIn(answer: string): Word {
    const words = this.wordsIn(answer);
    if (words.length !== 1)
      throw new Unusable(say`Give one sequence, with spaces between its inputs.`);
    return words[0];
  }

  /** With the inputs and outputs numbered as here. */
  machineIn(answer: string): { mealy: Mealy; names: Names } {
    const drawn = inSymbolsOf(
      this.names,
      compile(readable(answer, () => arrowReader.read(answer, [])).machine),
    );
    const unknown = drawn.names.inputs.at(this.names.inputs.length);
    if (unknown !== undefined)
      throw new Unusable(
        say`${sequence([unknown])} is not an input. The inputs are ${sequence(this.names.inputs)}.`,
      );
    if (drawn.names.states.length === 0) throw new Unusable(say`Your machine has no states yet.`);
    const unmet = firstUnmet(drawn, ['deterministic', 'complete']);
    if (unmet)
      throw new Unusable(
        say`Each state needs exactly one transition for each input, but ${explainWitness(drawn, unmet.witness)}`,
      );
    return { mealy: toMealy(drawn), names: drawn.names };
  }
}

function readable<Content>(answer: string, read: () => Content): Content {
  if (answer.length > LONGEST_ANSWER)
    throw new Unusable(say`The answer is longer than ${LONGEST_ANSWER} characters.`);
  try {
    return read();
  } catch (error) {
    throw error instanceof ReadError
      ? new Unusable(say`The answer cannot be read: ${error.message}.`)
      : error;
  }
}
