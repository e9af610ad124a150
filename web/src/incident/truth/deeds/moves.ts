// What firefighters really do. None of it reaches a board until somebody reports it.
import type { Deed, Scene } from "../scene";
import { type Firefighter, names, type Whereabouts } from "../world";

/** The last is not in the guideline's list, and has to be typed. */
const PLACES = ["Basement", "Division 1", "Division 2", "Attic", "Cockloft"];

function anotherPlace({ dice, who }: Scene): string {
  return dice.pick(PLACES.filter((place) => place !== who.now.place)) as string;
}

function move({ fire }: Scene, people: Firefighter[], change: Partial<Whereabouts>, words: string): boolean {
  for (const each of people) each.change(fire.now_ms, change);
  return people.length > 0 && fire.tell(`${names(people)} ${words}.`);
}

function isAble({ who }: Scene, where: Whereabouts["where"]): boolean {
  return who.now.where === where && who.now.trouble === undefined;
}

/** The whole team, or now and then the subject alone. */
function party(scene: Scene): Firefighter[] {
  return scene.dice.chance(0.15) ? [scene.who] : scene.team;
}

const OUT = { where: "outside", place: undefined, trouble: undefined, reached: false } as const;

export const MOVES = {
  arrive: (scene) => isAble(scene, "away") && move(scene, scene.team, { where: "outside" }, "arrived"),
  leave: (scene) => isAble(scene, "outside") && move(scene, scene.team, { where: "away" }, "went home"),

  goIn(scene) {
    if (!isAble(scene, "outside")) return false;
    const mates = scene.team.filter((each) => each !== scene.who);
    const driver = scene.dice.chance(0.3) ? mates.at(-1) : undefined;
    const going = party(scene).filter((each) => each !== driver);
    const within = scene.fire.firefighters.find(
      ({ now }) => now.team === scene.who.now.team && now.place && !now.trouble,
    );
    const place = within?.now.place ?? anotherPlace(scene);
    return move(scene, going, { where: "inside", place }, `went in, to ${place}`);
  },
  changeFloors(scene) {
    const place = anotherPlace(scene);
    return isAble(scene, "inside") && move(scene, scene.team, { place }, `moved to ${place}`);
  },
  comeOut: (scene) => isAble(scene, "inside") && move(scene, party(scene), OUT, "came out"),

  splitOff(scene) {
    const { who, fire } = scene;
    if (who.now.where === "away" || who.now.trouble || scene.team.length < 2) return false;
    return move(scene, [who], { team: `${who.name} ${fire.now_ms}` }, "split off");
  },
  joinAnother(scene) {
    const { who, fire, dice } = scene;
    const isHost = ({ now }: Firefighter) =>
      now.where === who.now.where && now.team !== who.now.team && !now.trouble;
    const host = dice.pick(fire.firefighters.filter(isHost));
    if (!host || who.now.where === "away" || who.now.trouble) return false;
    const { team, place } = host.now;
    return move(scene, dice.chance(0.5) ? [who] : scene.team, { team, place }, `joined ${host.name}`);
  },

  getLost(scene) {
    const lost = scene.dice.chance(0.2) ? scene.team : [scene.who];
    return isAble(scene, "inside") && move(scene, lost, { trouble: scene.fire.now_ms }, "got into trouble");
  },
  wander(scene) {
    const place = anotherPlace(scene);
    return (
      !!scene.who.now.trouble && move(scene, [scene.who], { place, reached: false }, `ended up in ${place}`)
    );
  },
  goToTheRescue(scene) {
    const victim = scene.fire.firefighters.find(({ now }) => now.trouble);
    if (!victim || scene.who.now.where === "away" || scene.who.now.trouble) return false;
    return move(
      scene,
      scene.team,
      { where: "inside", place: victim.now.place },
      `went in after ${victim.name}`,
    );
  },
  beReached(scene) {
    const { trouble, reached } = scene.who.now;
    return !!trouble && !reached && move(scene, [scene.who], { reached: true }, "was reached");
  },
  beRescued: (scene) => !!scene.who.now.trouble && move(scene, [scene.who], OUT, "was brought out"),
  getFree(scene) {
    const free = { trouble: undefined, reached: false, team: `${scene.who.name} ${scene.fire.now_ms}` };
    return !!scene.who.now.trouble && move(scene, [scene.who], free, "got free, and stayed inside");
  },
} satisfies Record<string, Deed>;
