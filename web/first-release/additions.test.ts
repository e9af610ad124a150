// Each event type and field that has been added since the first release, as that release's own rules take it.
import { describe, expect, test } from "vitest";
import { identifyAlert, raiseAlert, reportAlert } from "../src/incident/alerts/actions";
import { cameOutBy } from "../src/incident/building/actions";
import { sizeUp } from "../src/incident/building/floors";
import { startClock } from "../src/incident/command/actions";
import { stopHorn } from "../src/incident/evacuation/actions";
import { sendBack } from "../src/incident/heard/transfer";
import { close, describe as describeIncident, open } from "../src/incident/lifecycle/actions";
import { requireRules } from "../src/incident/log/edition";
import * as calls from "../src/incident/mayday/actions";
import { declineCancellation } from "../src/incident/mayday/cancelRequest";
import { openFromPages, recordPages } from "../src/incident/pages/actions";
import { allRight, pressButton } from "../src/incident/radios/actions";
import { brief, moveVictim } from "../src/incident/rescue/actions";
import { enter, ridingFor, split } from "../src/incident/tags/actions";
import { writePlan } from "../src/incident/task-force/actions";
import { MINUTE, rostered, workingFire } from "../src/incident/testing";
import { ADDED_FIELDS, ADDED_TYPES, holds } from "./added";
import { dangersOn, releasedBoard, todaysBoard } from "./boards";

type Story = (scene: ReturnType<typeof workingFire>) => unknown;

const PAGE = { page: "1", received_ms: 0, address: "12 Alder Street", units: [{ name: "Tanker 7" }] };
const HOSPITAL = { name: "Fernwick General", helipad_position: "40.0, -76.0" };

const inAMayday =
  (story: Story): Story =>
  (scene) => {
    scene.engine.callMayday("Reyes");
    scene.command.acknowledge();
    scene.fire.wait(MINUTE);
    story(scene);
  };

const fromAStrayPhone: Story = ({ fire, dispatch }) =>
  dispatch.record([
    { id: fire.newId(), type: "mayday.declared", data: { unjoined: true, phone_of: "Bo Vega" } },
  ]);

const sentBack: Story = (scene) => {
  const { fire, command } = scene;
  fromAStrayPhone(scene);
  for (const { incident, drafts } of sendBack(command, fire.guideline, fire.newId))
    command.record(drafts, { incident });
};

const underThreat: Story = ({ fire, dispatch }) => {
  const id = fire.newId();
  dispatch.record([...raiseAlert(id, "duress", undefined, "Bo Vega"), ...identifyAlert(id, "Medic 7")]);
};

const buttonPressed: Story = ({ command, dispatch }) => {
  const [press] = dispatch.record(pressButton("7001"));
  command.record(allRight({ radio: "7001", presses: [press.id] }));
};

const ownOfficer: Story = ({ command }) =>
  command.record([{ type: "officer.named", data: { post: "other", title: "Safety", name: "Chief Ito" } }]);

const rescued = inAMayday(({ command }) => {
  command.progress("Reyes", "out");
  command.endMayday();
});

const planned: Story = ({ command }) =>
  command.record(
    writePlan({ aviation: true, hospitals: [HOSPITAL], transport: [{ name: "Air 1", mode: "air" }] }),
  );

const SAYS_THAT_IT_IS_INCOMPLETE: Record<string, Story> = {
  "emergency_button.pressed": ({ dispatch }) => dispatch.record(pressButton("7001")),
  "emergency_button.answered": buttonPressed,
  "alert.identified": underThreat,
  "alert.reported": ({ fire, engine }) => {
    const id = fire.newId();
    engine.record([...raiseAlert(id, "urgent", engine.crew().id), ...reportAlert(id, "Giving way", "Roof")]);
  },
  "rules.required": ({ command }) => command.record(requireRules(command.board, command.incident)),
  "clock.moved": ({ command }) =>
    command.record([{ type: "clock.moved", data: { back_ms: MINUTE, moves: "all" } }]),
  "mayday.timed": inAMayday(({ command, fire }) =>
    command.record(calls.retime(command.mayday, command.mayday.id, fire.now_ms - 2 * MINUTE)),
  ),
  "cancellation.declined": inAMayday(({ command, engine }) => {
    engine.record(calls.mark(engine.mayday, "cancellation.requested"));
    command.record(declineCancellation(command.mayday));
  }),
  "officer.named post": ownOfficer,
  "officer.named title": ownOfficer,
};

const SHOWS_THE_SAME_DANGERS: Record<string, Story> = {
  "dispatch.paged": ({ command }) => command.record(recordPages([PAGE])),
  "building.sized_up": ({ command }) => command.record(sizeUp({ stories: 3, basement: true })),
  "clock.started": ({ command }) => command.record(startClock("911 call", 300)),
  "horn.stopped": ({ command }) => {
    command.evacuate();
    command.record(stopHorn(command.board.horn));
  },
  "report.acknowledged": inAMayday(({ command }) =>
    command.record(calls.mark(command.mayday, "report.acknowledged")),
  ),
  "maydays.compared": inAMayday(({ command, tower }) => {
    tower.callMayday();
    command.record(calls.compare(...command.board.maydays, "maybe"));
  }),
  "rescue.briefed": inAMayday(({ command }) => {
    command.deploy("Rescue 84");
    command.report({ place: "Basement" });
    command.record(brief(command.board, command.mayday, command.mayday.teams[0]));
  }),

  "alert.raised phone_of": ({ fire, dispatch }) =>
    dispatch.record(raiseAlert(fire.newId(), "duress", undefined, "Bo Vega")),
  "incident.described commander": ({ command }) =>
    command.record(describeIncident({ commander: "Chief Ito" })),
  "incident.opened commander": ({ fire, command }) =>
    command.record(open(fire.guideline, { commander: "Chief Ito" }), { incident: fire.newId() }),
  "incident.opened from_page": ({ fire, dispatch }) =>
    dispatch.record(openFromPages(fire.guideline, {}, [PAGE])),
  "incident.closed doubts": ({ command }) => {
    command.exit("Engine 42");
    command.exit("Tower 42");
    command.record(close(command.board));
  },
  "action.undone removes_victim": inAMayday(({ command }) =>
    command.record(calls.unnameVictim(command.board, command.mayday, command.person("Reyes").id)),
  ),
  "mayday.declared unjoined": fromAStrayPhone,
  "mayday.declared phone_of": fromAStrayPhone,
  "mayday.declared taken_from": sentBack,
  "mayday.ended sent_to": sentBack,
  "mayday.ended names_signs": rescued,
  "mayday.reported withdraws": inAMayday(({ command, engine }) => {
    engine.report({ problem: "Trapped" });
    command.record(calls.withdraw(command.mayday, "problem", "Trapped"));
  }),
  "mayday.reported call": inAMayday(({ command }) =>
    command.record(calls.labelCall(command.mayday, command.mayday.id, "channel", "Fire 3")),
  ),
  "maydays.linked bare": inAMayday(({ command, tower }) => {
    tower.callMayday("Reyes");
    command.record(calls.linkEither(...command.board.maydays));
  }),
  "victim.progressed doubts": rescued,
  "victim.moved knows_of": inAMayday(({ command, rit }) =>
    rit.record(moveVictim(command.mayday, command.victim(), "Basement")),
  ),
  "people.matched riding_for": ({ command }) =>
    command.record(ridingFor(command.person("Lind"), rostered("Bo Vega"))),
  "people.regrouped doubts": ({ fire, command }) =>
    command.record(split(command.board, command.crew("Engine 42"), [command.person("Lind")], fire.newId())),
  "people.entered still": ({ command }) => command.record(enter([command.person("Lind")], undefined, true)),
  "people.exited side": ({ command, engine }) =>
    command.record(cameOutBy(engine.crew(), engine.crew().people, "Side C")),
  "people.exited doubts": ({ command }) => command.exit("Engine 42"),
  "medical_plan.written aviation": planned,
  "medical_plan.written hospitals helipad_position": planned,
  "medical_plan.written transport mode": planned,
};

/** The logs of a story, which must have used the addition that it stands for. */
function told(addition: string, story: Story) {
  const scene = workingFire();
  story(scene);
  const [type, ...path] = addition.split(" ");
  const events = [...scene.fire.logs.values()].flat();
  expect(events.some((event) => event.type === type && holds(event.data, path))).toBe(true);
  return scene.fire;
}

test("every added type and field has a story here", () => {
  const added = [...ADDED_TYPES, ...ADDED_FIELDS.map((path) => path.join(" "))];

  expect(Object.keys({ ...SAYS_THAT_IT_IS_INCOMPLETE, ...SHOWS_THE_SAME_DANGERS }).sort()).toEqual(
    added.sort(),
  );
});

describe("the first release", () => {
  test.each(Object.entries(SAYS_THAT_IT_IS_INCOMPLETE))(
    "says that it is incomplete after %s",
    (name, story) => {
      const { logs, incident } = told(name, story);

      expect([releasedBoard(logs, incident).incomplete, todaysBoard(logs, incident).incomplete]).toEqual([
        true,
        false,
      ]);
    },
  );

  test.each(Object.entries(SHOWS_THE_SAME_DANGERS))("shows the same dangers after %s", (name, story) => {
    const { logs } = told(name, story);

    for (const incident of logs.keys())
      expect(dangersOn(releasedBoard(logs, incident))).toEqual(dangersOn(todaysBoard(logs, incident)));
  });
});
