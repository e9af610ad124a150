// These fail when a screen can record something that nobody at the simulated fires ever does.
import { expect, test } from "vitest";
import shapes from "../../generated/shapes.json";
import { FULL } from "../testing/matrix";
import { play } from "./play";
import { DEEDS } from "./repertoire";

const SOURCES = Object.entries(
  import.meta.glob<string>(["/src/**/*.{ts,tsx}", "!**/*.test.*", "!/src/generated/**"], {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

function sourcesIn(folders: RegExp): [string, string][] {
  return SOURCES.filter(([path]) => folders.test(path));
}

/** Each imported function, as "/src/incident/tags/actions enter". */
function importsOf(sources: [string, string][]): string[] {
  return sources.flatMap(([path, text]) =>
    [...text.matchAll(/import \{([^}]+)\} from "(\.[^"]+)"/g)].flatMap(([, names, from]) =>
      names
        .split(",")
        .map((name) => `${new URL(from, `file://${path}`).pathname} ${name.trim().split(" ")[0]}`),
    ),
  );
}

/** An action is a function of the rules that gives drafts to record. */
const ACTIONS = sourcesIn(/^\/src\/incident\//).flatMap(([path, text]) =>
  [
    ...text.matchAll(
      /^export (?:function (\w+)\([^;]*?\): (?:Draft|Entry)\[\] \{$|const (\w+) = [a-z]\w+;$)/gm,
    ),
  ].map(([, name, alias]) => `${path.replace(/\.ts$/, "")} ${name ?? alias}`),
);
const APP = sourcesIn(/^\/src\/(screens|app|station|device|incident\/prompts)\//);

test("every action that a screen or a prompt can record is in the repertoire", () => {
  const offered = new Set(importsOf(APP).filter((name) => ACTIONS.includes(name)));
  const played = importsOf(sourcesIn(/^\/src\/incident\/truth\//));

  expect(offered).toContain("/src/incident/tags/actions enter");
  expect([...offered].filter((name) => !played.includes(name))).toEqual(
    // No screen offers this. The app runs it by itself, and it records the `mark` that `callAgain` does.
    ["/src/incident/heard/upkeep repeatMisdatedCalls"],
  );
});

test("a screen that writes an event without an action writes only what an action in the repertoire does", () => {
  const written = APP.flatMap(([path, text]) =>
    [...text.matchAll(/type: "(\w+\.\w+)",/g)].map(([, type]) => `${path} ${type}`),
  );

  expect(written).toEqual([
    "/src/app/calling.ts mayday.declared",
    "/src/station/scanning.ts crew.checked_in",
  ]);
});

test.runIf(FULL)(
  "every deed happens, and every type of event is recorded, at some fire",
  { timeout: 0 },
  () => {
    // The server writes these for a drill's script.
    const scripted = /^(drill|radio)\./;
    const unseen = new Set([
      ...Object.keys(DEEDS),
      ...Object.keys(shapes.events).filter((type) => !scripted.test(type)),
    ]);
    for (let seed = 1; seed <= 1500 && unseen.size > 0; seed++) {
      const { steps, fire } = play(seed);
      for (const { deed } of steps) unseen.delete(deed);
      for (const { type } of [...fire.server.logs.values()].flat()) unseen.delete(type);
    }

    expect([...unseen]).toEqual([]);
  },
);
