// `make simulate` bundles and runs this. Bundled, the rules run faster than under the test runner.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { questionsPerFire } from "./src/incident/truth/ordinary";
import { failuresByCheck, survey } from "./src/incident/truth/survey";

type Result = ReturnType<typeof survey>;

function setting(name: string, usual: number, least = 1): number {
  const value = Number(process.env[name] || usual);
  if (Number.isSafeInteger(value) && value >= least) return value;
  console.error(`${name} must be a whole number from ${least} up, and is "${process.env[name]}".`);
  return process.exit(2);
}

function python(args: string[], input: string): string {
  return execFileSync(".venv/bin/python", args, { input, maxBuffer: 2 ** 30, encoding: "utf8" });
}

async function main(): Promise<void> {
  const [first, seeds] = [setting("FIRST_SEED", 1, 0), setting("SEEDS", 100_000)];
  const recordEvery = setting("RECORD_EVERY", seeds > 1000 ? 20 : 1);
  const stories = setting("STORIES", 5, 0);
  const share = Math.ceil(seeds / setting("JOBS", availableParallelism()));
  const jobs: Promise<Result>[] = [];
  let told = 0;
  for (let from = 0; from < seeds; from += share) {
    const part = { firstSeed: first + from, seeds: Math.min(share, seeds - from), recordEvery, stories };
    const worker = new Worker(import.meta.filename, {
      workerData: part,
      resourceLimits: { maxYoungGenerationSizeMb: 192 },
    });
    jobs.push(
      new Promise((resolve, reject) => {
        worker.on("error", reject).on("message", (news: string | Result) => {
          if (typeof news !== "string") resolve(news);
          else if (told++ < stories) console.log(`${news}\n`);
        });
      }),
    );
  }
  const results = await Promise.all(jobs);
  const total = (key: "fires" | "taps" | "records") => results.reduce((sum, result) => sum + result[key], 0);
  const failures = results.flatMap((result) => result.failures);
  console.log(
    `${total("fires")} fires from seed ${first}, ${total("taps")} taps, ${total("records")} records: ${failures.length} wrong.`,
  );
  for (const line of failuresByCheck(failures)) console.log(`  ${line}`);
  console.log(questionsPerFire(Math.min(seeds, 300)));
  process.exitCode = failures.length > 0 ? 1 : 0;
}

if (isMainThread) await main();
else
  parentPort?.postMessage(survey({ ...workerData, python, tell: (story) => parentPort?.postMessage(story) }));
