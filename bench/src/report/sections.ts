/** A run's results, sorted into components and groups. */
import { groupBy } from '../collections';
import { type GroupFacts, type Result, type Run, scaling } from '../run';

export interface Section {
  readonly component: string;
  readonly groups: readonly (GroupFacts & { readonly results: readonly Result[] })[];
}

/** Scaling is left out, since it has a table of its own. */
export function sectionsOf(run: Run): Section[] {
  const groups = run.groups
    .filter(({ name }) => name !== scaling)
    .map((group) => ({ ...group, results: run.results.filter((result) => result.group === group.name) }))
    .filter(({ results }) => results.length > 0);
  return groupBy(groups, ({ component }) => component).map((list) => ({
    component: list[0].component,
    groups: list,
  }));
}
