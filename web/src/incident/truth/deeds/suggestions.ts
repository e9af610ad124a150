// Taking what the board suggests, and answering its questions.
import type { Draft } from "../../events";
import { answerPar } from "../../par/actions";
import { commandPrompts } from "../../prompts/next";
import type { Answer, Prompt, PromptKind } from "../../prompts/prompt";
import { confirmOut, enter, keepWith, seatRider } from "../../tags/actions";
import { guessOf } from "../../tags/seats";
import type { Person } from "../../tags/view";
import { type Claim, isTrue } from "../claims";
import type { Deed, Scene } from "../scene";
import { calledOff, callersOf, subjectsOf } from "./maydays";
import { isIn } from "./tags";

/** The prompts by which the board says that it is unsure of someone. */
const QUESTIONS = new Set<PromptKind>([
  "doubtful_exit",
  "unmarked_entry",
  "seats",
  "double_listing",
  "missing",
  "who_is_missing",
  "disputed_name",
]);

export function questionsOn(scene: Scene): Prompt[] {
  return promptsOn(scene).filter(({ kind }) => QUESTIONS.has(kind));
}

function promptsOn({ board, fire, device }: Scene): Prompt[] {
  return commandPrompts(board, fire.clockOf(device));
}

/** What someone who taps a prompt's button says by it. Undefined if nobody who knew the truth would tap it. */
function meaningOf(scene: Scene, { type, data }: Draft): Claim[] | undefined {
  const { board } = scene;
  const people = (ids: string[]) => ids.flatMap((id) => board.person(id) ?? []);
  const mayday = "mayday" in data ? board.maydays.find(({ id }) => id === data.mayday) : undefined;
  const subjects = mayday ? subjectsOf(scene, mayday) : [];
  switch (type) {
    case "people.exited":
      return scene.claim(people(data.people), "out");
    case "people.entered":
      return scene.entering(people(data.people));
    case "rescue.assigned":
      return scene.deploying(people(data.people), data.place);
    case "people.regrouped":
      return undefined;
    case "victim.named": {
      // Said of a seat, it is about whoever had that seat, and not about the rider that the board guesses.
      const asSaid = (person: Person) =>
        board.isGuessedSeat(data.person) ? { ...person, id: data.person, nameless: true } : person;
      const claims = scene.claim(people([data.person]).map(asSaid), "missing", {
        call: data.mayday,
        named: true,
        raises: true,
      });
      const isCaller = !mayday || claims.every(({ who }) => callersOf(scene, mayday).includes(who));
      return data.additional || isCaller ? claims : undefined;
    }
    case "mayday.reopened":
      if (!subjects.some((who) => who.now.trouble)) return undefined;
      return subjects
        .filter((who) => who.now.trouble)
        .map((who) => ({ who, says: "missing", call: data.mayday, raises: true }));
    case "mayday.ended":
      return mayday && data.outcome === "canceled"
        ? calledOff(scene, mayday).map((who) => ({ who, says: "safe" }))
        : [];
    case "action.undone":
      return undefined;
    default:
      return [];
  }
}

/** Taps a button, unless that would say something untrue. */
function accept(scene: Scene, answer: Answer): boolean {
  const drafts = answer.drafts?.(scene.dice.newId) ?? [];
  const meanings = drafts.map((draft) => meaningOf(scene, draft));
  const claims = meanings.flatMap((meaning) => meaning ?? []);
  if (meanings.includes(undefined) || !claims.every((claim) => isTrue(claim, scene.moment_ms))) return false;
  const call = drafts.find(({ type }) => type === "mayday.declared")?.id;
  const who = claims[0]?.who;
  if (call && who) scene.fire.calls.set(call, { who, trouble: who.now.trouble });
  return scene.tap(drafts, claims, { aside: `"${answer.label}"` });
}

/** Says of one person, by name, whether they are in or out. */
export function markByName(scene: Scene, person: Person): boolean {
  return isIn(scene, person)
    ? scene.tap(enter([person]), scene.entering([person]))
    : scene.tap(confirmOut([person]), scene.claim([person], "out"));
}

/** By its own buttons where one is true, or else on the sheet that it leads to. */
export function answer(scene: Scene, prompt: Prompt): boolean {
  const { board, fire } = scene;
  const { kind } = prompt;
  // A question's key ends in the id of the crew or person that it is about.
  const about = prompt.key.replace(/^(sent in|\w+) /, "");
  const person = board.person(about);
  // Someone who is missing by a guess cannot be found safe: their button asks who is who.
  const counted = kind === "seats" ? about : kind === "missing" && person && guessOf(board, person)?.crew;
  if (counted) {
    const [seat = ""] = board.guessedSeats(counted);
    const sitter = fire.firefighters.find(({ ids }) => ids.has(seat));
    // The sheet offers all of the list, also those who have been released.
    const listed = board.guessedSeats(counted).flatMap((each) => board.person(each) ?? []);
    const rider =
      sitter &&
      (scene.personOf(sitter) ?? listed.find(({ id, nameless }) => !nameless && sitter.ids.has(id)));
    return !!sitter && scene.tap(seatRider(seat, rider?.id));
  }
  if (kind === "double_listing" && person) {
    const { team } = scene.truth(scene.whoIs(person));
    const crew = person.alsoListed.find((each) => board.crew(each.crew)?.name === team)?.crew ?? person.crew;
    return scene.tap(keepWith(person, crew), scene.claim([person], "here", { mates: fire.firefighters }));
  }
  if (prompt.answers.some((each) => accept(scene, each))) return true;
  if (kind === "missing" && person && !scene.truth(scene.whoIs(person)).trouble) {
    const crew = board.crew(person.crew);
    return (
      !!crew &&
      scene.tap(answerPar(board, { crew, people: [person] }, [person]), scene.claim([person], "safe"))
    );
  }
  const doubted = board.crew(about)?.inDoubt ?? [];
  return doubted.map((each) => markByName(scene, each)).length > 0;
}

export const SUGGESTIONS = {
  answerQuestion(scene) {
    const question = scene.device.role === "command" ? scene.dice.pick(questionsOn(scene)) : undefined;
    return !!question && answer(scene, question);
  },

  followPrompt(scene) {
    if (scene.device.role !== "command") return false;
    const prompt = scene.dice.pick(
      promptsOn(scene)
        .filter(({ kind }) => !QUESTIONS.has(kind))
        .slice(0, 3),
    );
    return !!prompt?.answers.some((each) => accept(scene, each));
  },
} satisfies Record<string, Deed>;
