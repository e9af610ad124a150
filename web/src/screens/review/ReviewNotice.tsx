import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openPage } from "../frame/PageButtons";
import { notices } from "./listing";
import { REVIEW } from "./pages";
import { useLeftOpen } from "./useLeftOpen";

/** One line for the first screen, which lists only the fires that are live. */
export function ReviewNotice() {
  const { maydays, incidents } = notices(useLeftOpen().all);
  if (!maydays && !incidents) return null;
  return (
    <Button class="incident" hint={maydays && incidents} onClick={() => openPage(REVIEW)}>
      {maydays ? <Mark kind="warn">{maydays}</Mark> : incidents}
    </Button>
  );
}
