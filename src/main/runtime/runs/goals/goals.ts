import type { Goal } from '@shared/solver/search/job'
import { Sink, type SinkOwner } from '../sink'
import { AllSink } from './all'
import { BestSink } from './best'
import { FirstSink } from './first'
import { TopSink } from './top'

/** The sink for a goal that a checkpoint can name. Any other sink is given to `Run` by its caller. */
export function sinkFor(goal: Goal, run: SinkOwner): Sink {
  switch (goal.type) {
    case 'count':
      return new Sink(run)
    case 'all':
      return new AllSink(run)
    case 'first':
      return new FirstSink(run, goal.count)
    case 'top':
      return new TopSink(run, goal.count)
    case 'best':
      return new BestSink(run, goal.count)
  }
}
