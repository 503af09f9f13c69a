// Each job is a compiler, which can fill a core and take gigabytes.
const JOBS_AT_ONCE = 2;

/** Runs a job for each item, a few at a time, and gives the results in the items' order. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  job: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const work = async () => {
    for (const [index, item] of queue) results[index] = await job(item);
  };
  await Promise.all(Array.from({ length: JOBS_AT_ONCE }, work));
  return results;
}
