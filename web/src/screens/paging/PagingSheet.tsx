import { useEffect, useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { count, joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { HoldButton } from "../../ui/HoldButton";
import { Problem, useAction, useReply } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet, replaceSheet } from "../../ui/sheets";
import { dayAndTime } from "../frame/Clock";
import { asRead } from "./asRead";
import { CallTypesSheet } from "./CallTypesSheet";
import { MailboxSheet, mailboxState } from "./MailboxSheet";
import { PageField } from "./PageField";
import { setup, useChange } from "./setup";
import { type Preview, TeachSheet } from "./TeachSheet";
import { UnitCodesSheet } from "./UnitCodesSheet";

const REFRESH_MS = 2000;

export function PagingSheet() {
  const change = useChange();
  const { teach, problem } = useTeaching(openSheet);
  const forgetting = useAction();
  const look = () => change("GET", "/dispatches/setup").then(() => true);
  const { reply, waiting } = useReply(look);
  useEffect(() => {
    const timer = setInterval(() => look().catch(() => undefined), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);
  if (!reply || !setup.value) return <Sheet title="Dispatch pages">{waiting}</Sheet>;

  const { layouts, mailbox, new_codes, unit_codes, call_types, pages } = setup.value;
  const offered = call_types.filter((each) => each.offered).length;
  return (
    <Sheet title="Dispatch pages" subtitle="A page offers a board with its address and units">
      <Button
        hint={layouts ? `${count(layouts, "layout")} so far` : "Start here"}
        onClick={() => openSheet(<NewLessonSheet />)}
      >
        Teach a layout
      </Button>
      <Button hint={mailboxState(mailbox)} onClick={() => openSheet(<MailboxSheet />)}>
        Mailbox
      </Button>
      <Button
        hint={joined([new_codes.length > 0 && `${new_codes.length} new`, `${unit_codes.length} known`])}
        onClick={() => openSheet(<UnitCodesSheet />)}
      >
        Unit codes
      </Button>
      <Button
        hint={`${offered} of ${call_types.length} offer a board`}
        onClick={() => openSheet(<CallTypesSheet />)}
      >
        Call types
      </Button>
      <Problem text={problem ?? forgetting.problem} />
      <Section title="Last pages: tap one to teach it">
        {pages.map((page) => {
          const [heading, line] = asRead(page);
          return (
            <Button
              key={page.received_ms}
              hint={joined([dayAndTime(page.received_ms), line])}
              onClick={() => teach(page.text)}
            >
              {heading}
            </Button>
          );
        })}
        {pages.length === 0 && <p class="muted">None in the last three days.</p>}
      </Section>
      {layouts > 0 && (
        <HoldButton onHold={() => forgetting.run(() => change("DELETE", "/dispatches/layouts"))}>
          Forget all layouts
        </HoldButton>
      )}
    </Sheet>
  );
}

function useTeaching(show: typeof openSheet) {
  const { ask } = useSession();
  const { run, problem } = useAction();
  const teach = (text: string) =>
    run(async () =>
      show(<TeachSheet first={await ask<Preview>("POST", "/dispatches/layouts/preview", { text })} />),
    );
  return { teach, problem };
}

function NewLessonSheet() {
  const [text, setText] = useState("");
  const { teach, problem } = useTeaching(replaceSheet);
  const next = (
    <Button tone="main" onClick={() => teach(text)}>
      Next
    </Button>
  );
  return (
    <Sheet title="Teach a layout" subtitle="Use a page with a house number and several units" footer={next}>
      <PageField value={text} onInput={setText} />
      <Problem text={problem} />
    </Sheet>
  );
}
