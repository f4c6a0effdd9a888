import type { Text } from '../../explain/text';
import type { Settings, Viewpoint, WorkbenchDocument } from '../../formats/document/document';
import type { Example } from '../example';

/** What the workbench is set to. */
export interface Scene {
  readonly example: Example;
  readonly settings?: Partial<Settings>;
  /** The tests of the suite in hand, one to an item. */
  readonly tests?: readonly string[];
  readonly extras?: Partial<WorkbenchDocument>;
  readonly view: Viewpoint;
}

/** The student reads and predicts with only the machine in view, then tries it, and then learns why. */
export interface Page {
  readonly title: string;
  readonly scene: Scene;
  readonly intro: Text;
  readonly question: Text;
  readonly choices: readonly string[];
  /** The place of the right choice. */
  readonly answer: number;
  readonly task: Text;
  readonly why: Text;
  /** What the text asserts beside its computed figures. A test requires them all. */
  readonly facts: readonly boolean[];
}

export interface Lesson {
  /** Progress is stored under it. */
  readonly id: string;
  readonly title: string;
  /** Figures are worked out when it is opened. */
  readonly pages: () => readonly Page[];
}
