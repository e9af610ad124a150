import type { VNode } from "preact";
import type { Question } from "../../incident/prompts/prompt";
import { CommandSheet } from "../details/CommandSheet";
import { OfficerSheet } from "../details/OfficerSheet";
import { ChannelSheet } from "../mayday/ChannelSheet";
import { SameSheet } from "../mayday/SameSheet";
import { WhichMaydaySheet } from "../mayday/WhichMaydaySheet";
import { WhoSheet } from "../mayday/WhoSheet";
import { RollCallSheet } from "../par/RollCall";
import { ProgressSheet } from "../rescue/ProgressSheet";
import { RescuersSheet, RitSheet } from "../rescue/RescuersSheet";
import { AirSheet } from "../tags/AirSheet";
import { CheckInSheet } from "../tags/CheckInSheet";
import { CrewSheet } from "../tags/CrewSheet";
import { ReliefSheet } from "../tags/ReliefSheet";
import { SeatsSheet } from "../tags/SeatsSheet";
import { MedicalPlanSheet } from "../task-force/later";
import { StagingSheet, TaskForceSheet } from "../task-force/TaskForceSheet";

export function sheetFor(question: Question): VNode {
  switch (question.ask) {
    case "check_in":
      // It ends on the board, where a floor sends the crew in. The place on a crew's sheet does not.
      return <CheckInSheet onCheckedIn={() => undefined} />;
    case "rit":
      return <RitSheet />;
    case "task_force":
      return <TaskForceSheet />;
    case "staging":
      return <StagingSheet />;
    case "medical_plan":
      return <MedicalPlanSheet />;
    case "command":
      return <CommandSheet />;
    case "channel":
      return <ChannelSheet />;
    case "crew":
      return <CrewSheet crew={question.crew} />;
    case "air":
      return <AirSheet crew={question.crew} />;
    case "seats":
      return <SeatsSheet crew={question.crew} />;
    case "relief":
      return <ReliefSheet crew={question.crew} />;
    case "rescuers":
      return <RescuersSheet mayday={question.mayday} />;
    case "progress":
      return <ProgressSheet mayday={question.mayday} />;
    case "who":
      return <WhoSheet mayday={question.mayday} />;
    case "which_mayday":
      return <WhichMaydaySheet person={question.person} />;
    case "same":
      return <SameSheet mayday={question.mayday} />;
    case "roll_call":
      return <RollCallSheet crew={question.crew} />;
    case "officer":
      return <OfficerSheet office={question.office} />;
  }
}
