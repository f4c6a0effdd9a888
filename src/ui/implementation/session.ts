import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import type { Machine } from '../../core/machine/model';
import type { ImplementationSetup } from '../../formats/document/setup';
import { writeRun } from '../../formats/symbols';
import type { ExperimentApi } from '../../workers/experiment.worker';
import type { Ask, Question } from '../../workers/experiment/person';
import type { Declined } from '../../workers/jobs/declined';
import { experimentRunner } from '../../workers/runners';
import { currentContent, onOtherDocument, useMachine } from '../stores/document';
import { changeSetup, currentSetup, useSetup } from '../stores/setup';

/** `keep` stores results, as long as this attempt is the latest. */
type Job<Results> = (
  api: Remote<ExperimentApi>,
  ask: Ask,
  keep: (change: (results: Results) => Results) => void,
) => Promise<Declined | undefined>;

interface Answer {
  readonly question: Question;
  readonly output: string;
}

export interface SessionState<Results> {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'crashed';
  readonly results: Results;
  /** What the results were got from. */
  readonly basis?: { readonly machine: Machine; readonly implementation: ImplementationSetup };
  readonly declined?: Declined;
  readonly crash?: string;
  readonly question?: Question;
  readonly answers: readonly Answer[];
  /** Whether the last thing that the person did was to take an answer back, or to stop. */
  readonly turn?: 'took-back' | 'stopped';
}

/**
 * One experiment in a worker, which goes on while other tabs show. Experiments are deterministic,
 * so an answer is taken back by starting again and replaying the ones before it.
 */
export class Session<Results> {
  readonly useState;
  private readonly runner = experimentRunner();
  private job?: Job<Results>;
  private earlierRuns = '';
  private attempt?: object;
  private reply?: (output: string | undefined) => void;

  constructor(private readonly empty: Results) {
    const idle = { status: 'idle', results: empty, answers: [] } as const;
    this.useState = create<SessionState<Results>>(() => idle);
    onOtherDocument(() => {
      this.attempt = undefined;
      this.runner.cancel();
      this.useState.setState(idle, true);
    });
  }

  /** `earlierRuns` are a person's, and stay in front of those that they type now. */
  start(job: Job<Results>, earlierRuns = ''): void {
    this.earlierRuns = earlierRuns;
    const basis = {
      machine: currentContent().machine,
      implementation: currentSetup().implementation,
    };
    this.job = job;
    this.useState.setState({ status: 'running', results: this.empty, basis, answers: [] }, true);
    void this.launch();
  }

  cancel(): void {
    this.runner.cancel();
  }

  answer(output: string): void {
    const { question, answers } = this.useState.getState();
    if (!question) return;
    this.keepAnswers([...answers, { question, output }]);
    this.reply?.(output);
  }

  takeBack(): void {
    this.keepAnswers(this.useState.getState().answers.slice(0, -1), 'took-back');
    void this.launch();
  }

  /** Lets the experiment conclude from the answers so far. */
  stopAsking(): void {
    this.useState.setState({ question: undefined, turn: 'stopped' });
    this.reply?.(undefined);
  }

  resume(): void {
    this.useState.setState({ turn: 'took-back' });
    void this.launch();
  }

  private keepAnswers(answers: readonly Answer[], turn?: 'took-back'): void {
    this.useState.setState({ answers, turn, question: undefined });
    changeSetup({ typed: this.earlierRuns + runsOf(answers) });
  }

  private async launch(): Promise<void> {
    const { job, useState: store } = this;
    if (!job) return;
    const attempt = (this.attempt = {});
    const update = (change: Partial<SessionState<Results>>): void => {
      if (this.attempt === attempt) store.setState(change);
    };
    const replay = [...store.getState().answers];
    const ask: Ask = (question) => {
      const known = replay.shift();
      if (known) return Promise.resolve(known.output);
      update({ question });
      return new Promise((resolve) => (this.reply = resolve));
    };
    update({ status: 'running', results: this.empty, question: undefined });
    const outcome = await this.runner.run((api) =>
      job(api, proxy(ask), (change) => update({ results: change(store.getState().results) })),
    );
    update({
      status: outcome.status,
      question: undefined,
      declined: outcome.status === 'done' ? outcome.value : undefined,
      crash: outcome.status === 'crashed' ? outcome.message : undefined,
    });
  }
}

/** Whether the machine or the implementation has changed since the session began. */
export function useIsStale({ basis }: SessionState<unknown>): boolean {
  const [machine, { implementation }] = [useMachine(), useSetup()];
  return (
    basis !== undefined && (basis.machine !== machine || basis.implementation !== implementation)
  );
}

function runsOf(answers: readonly Answer[]): string {
  const ends = answers.filter(
    (_, index) => (answers[index + 1]?.question.answers.length ?? 0) === 0,
  );
  const lines = ends.map(({ question, output }) => {
    const outputs = [...question.answers, output];
    return `${writeRun(question.inputs.slice(0, outputs.length), outputs)}\n`;
  });
  return lines.join('');
}
