import { useSession } from "../../app/context";
import { mailboxProblem, unreadPages } from "../../dispatch/paging";
import { OFFERED_MS } from "../../incident/pages/offers";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { timeOfDay } from "../frame/Clock";
import { openPage } from "../frame/PageButtons";
import { DISPATCH_SETUP } from "./pages";
import "./paging.css";

/** What keeps a call from being offered. */
export function PagingNotices() {
  const { replica } = useSession();
  const unread = unreadPages.value.filter(({ received_ms }) => replica.now() - received_ms < OFFERED_MS);
  return (
    <>
      {unread.map(({ received_ms, text }) => {
        const title = `Unread page, ${timeOfDay(received_ms)}`;
        const sheet = (
          <Sheet
            title={title}
            subtitle="If it is your fire, start an incident. An admin can teach its layout."
          >
            <p class="card page-text">{text}</p>
          </Sheet>
        );
        return (
          <Button key={received_ms} hint="It fits no layout that was taught" onClick={() => openSheet(sheet)}>
            {title}
          </Button>
        );
      })}
      {mailboxProblem.value && (
        <Button hint={mailboxProblem.value} onClick={() => openPage(DISPATCH_SETUP)}>
          <Mark kind="warn">Pages are not coming in</Mark>
        </Button>
      )}
    </>
  );
}
