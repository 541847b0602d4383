import type { Crew } from '../../crew.ts';
import { shareOf, type Deadline } from '../../engine.ts';
import type { Position } from './game.ts';
import type { ChoiceMarket } from './market.ts';
import type { Order, Outcome, Setting, TaskInput, TaskName, TaskValue } from './tasks.ts';

/** What all the stages of one solve share. */
export interface Solve {
  market: ChoiceMarket;
  crew: Crew<Setting, Order, Outcome>;
  /** The run's own. */
  deadline: Deadline;
  /** The least profit that regret is measured against. */
  floor: number;
  /** Whether any search has ended for lack of time, and not by its own rule. */
  wasCutShort: boolean;
  /** Called after every task. */
  onTask(): void;
}

export interface Manner {
  /** Its tasks go before those of others. */
  isUrgent?: boolean;
  /** It plays in longer steps, so its positions are of no use to other stages. */
  isCoarse?: boolean;
}

/** A part of a solve with a share of its time, which hands its tasks to the crew. */
export class Stage {
  readonly solve: Solve;
  private readonly deadline: Deadline;
  private readonly manner: Manner;

  constructor(solve: Solve, deadline: Deadline, manner: Manner = {}) {
    this.solve = solve;
    this.deadline = deadline;
    this.manner = manner;
  }

  /** A part of this stage, with this share of the time that it has left. */
  part(share: number): Stage {
    return new Stage(this.solve, shareOf(this.deadline, share), this.manner);
  }

  /** To be asked only where there is more to do, since it marks the solve as cut short. */
  mustStop(): boolean {
    const isOver = this.deadline.isOver();
    this.solve.wasCutShort ||= isOver;
    return isOver;
  }

  async run<Name extends TaskName>(
    name: Name,
    position: Position | undefined,
    input: TaskInput<Name>,
    keptAbove?: number,
  ): Promise<Outcome<TaskValue<Name>>> {
    const { solve } = this;
    const { isUrgent, isCoarse = false } = this.manner;
    const stageEnd = Date.now() + 1000 * this.deadline.remainingSeconds();
    const order = { name, input, position, isCoarse, floor: solve.floor, stageEnd, keptAbove };
    const outcome = await solve.crew.submit(order, solve.deadline, isUrgent);
    solve.wasCutShort ||= outcome.wasCutShort;
    solve.onTask();
    return outcome as Outcome<TaskValue<Name>>;
  }
}
