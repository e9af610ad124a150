import { useEffect, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { trySampleCrews } from "../../app/sampleCrews";
import type { Session } from "../../app/session";
import { access } from "../../device/access";
import type { Schemas } from "../../incident/events";
import { count, joined } from "../../incident/words";
import { type Department, department } from "../../station/department";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Section } from "../../ui/Sheet";
import { sheets } from "../../ui/sheets";
import { AddAdminSheet } from "../access/AddDeviceSheet";
import { ADD_DEVICE } from "../access/pages";
import { openPage, type Page } from "../frame/PageButtons";
import { DepartmentSheet } from "../station/DepartmentSheet";
import { GuidelineSheet } from "../station/GuidelineSheet";
import { ImportSheet } from "../station/ImportSheet";
import { putAway } from "../station/setupList";
import { STATUS } from "./pages";
import { titleOf, troubles } from "./status";
import "./keeping.css";

const REFRESH_MS = 10 * 60_000;

interface Step {
  label: string;
  isDone: boolean;
  hint: string;
  begin(): void;
}

/** The setup list until it is done or put away, and a line if the server has trouble. */
export function AdminNotices() {
  const session = useSession();
  const profile = department.value;
  const isHidden = putAway.value === access.value?.department.id;
  const progress = useFresh<Schemas["SetupProgress"]>(isHidden ? undefined : "/setup");
  if (isHidden) return <TroubleNotice />;
  if (!profile || !progress) return null;
  const steps = stepsOf(profile, progress, session);
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length) return <TroubleNotice />;
  // Some never make a second admin. A server that is only minutes old has nothing to back up.
  const isInUse = progress.members > 0 || profile.people.length > 0;
  return (
    <>
      {isInUse && <TroubleNotice />}
      <Section title={`Setup list · ${done} of ${steps.length} done`}>
        {steps.map(({ label, isDone, hint, begin }) => (
          <Button key={label} class="setup-step" hint={hint} onClick={begin}>
            <Mark kind={isDone ? "good" : "todo"} /> {label}
            <span class="visually-hidden">{isDone ? ": done" : ": to do"}</span>
          </Button>
        ))}
        <Button hint="Station setup brings it back" onClick={() => (putAway.value = profile.id)}>
          Hide this list
        </Button>
      </Section>
    </>
  );
}

function stepsOf(profile: Department, progress: Schemas["SetupProgress"], session: Session): Step[] {
  const { name, channels, people, guideline, time_zone } = profile;
  const { named, guideline_chosen, admins, members, drilled } = progress;
  const page = (label: string, Sheet: Page["Sheet"]) => ({ label, begin: () => openPage({ Sheet }) });
  return [
    {
      ...page("Name your department and channels", DepartmentSheet),
      isDone: named && channels.length > 0,
      hint: joined([named && name, channels[0], `${time_zone.replaceAll("_", " ")} time`]),
    },
    {
      ...page("Bring in your roster", ImportSheet),
      isDone: people.length > 0,
      hint: people.length > 0 ? count(people.length, "person", "people") : "From Excel, CSV or pasted cells",
    },
    {
      ...page("Choose your guideline", GuidelineSheet),
      isDone: guideline_chosen,
      hint: guideline_chosen ? guideline.title : "The nearest to your Mayday procedure",
    },
    {
      ...page("Get the crews on phones", ADD_DEVICE.Sheet),
      isDone: members > 0,
      hint: members > 0 ? `${count(members, "device")} joined` : "One code for the whole station",
    },
    {
      ...page("Make a second admin", AddAdminSheet),
      isDone: admins > 1,
      hint: "So that one lost phone does not lock you out",
    },
    {
      label: "Drill one Mayday",
      begin: () => trySampleCrews(session),
      isDone: drilled,
      hint: "With sample crews",
    },
  ];
}

/** A chief who never opens the status page must still learn that the backups have stopped. */
function TroubleNotice() {
  const found = troubles(useFresh<Schemas["ServerStatus"]>("/status")?.checks ?? []);
  if (found.length === 0) return null;
  return (
    <Button hint={found.map(titleOf).join(", ")} onClick={() => openPage(STATUS)}>
      <Mark kind="warn">The server needs attention</Mark>
    </Button>
  );
}

/** Asks again now and then, and whenever the first screen is uncovered: a sheet may have changed the answer. */
function useFresh<Reply>(path: string | undefined): Reply | undefined {
  const { ask, linkState } = useSession();
  const [reply, setReply] = useState<Reply>();
  const mayAsk = linkState.value === "live" && sheets.value.length === 0;
  useEffect(() => {
    if (!path || !mayAsk) return undefined;
    const refresh = () => ask<Reply>("GET", path).then(setReply, () => undefined);
    void refresh();
    const timer = setInterval(refresh, REFRESH_MS);
    return () => clearInterval(timer);
  }, [path, mayAsk]);
  return reply;
}
