import { count, joined } from "../../incident/words";
import { Field } from "../../ui/Field";
import { Problem } from "../../ui/requests";
import { dayAndTime } from "../frame/Clock";
import { FormSheet, filled, useForm } from "../station/forms";
import { type Setup, setup, useChange } from "./setup";

export function mailboxState(mailbox: Setup["mailbox"]): string {
  if (!mailbox) return "None yet. Have dispatch email each page to one.";
  const { problem, reached_ms, ignored } = mailbox;
  const reached = reached_ms ? `Last reached ${dayAndTime(reached_ms)}` : "Not reached yet";
  return joined([problem, reached, ignored > 0 && `${count(ignored, "mail")} ignored`]);
}

export function MailboxSheet() {
  const change = useChange();
  const saved = setup.value?.mailbox;
  const [values, bind] = useForm({
    host: saved?.host ?? "",
    port: String(saved?.port ?? 993),
    username: saved?.username ?? "",
    password: "",
    folder: saved?.folder ?? "INBOX",
    senders: saved?.senders.join(", ") ?? "",
  });
  const senders = values.senders.split(/[\s,;]+/).filter(Boolean);
  const port = Number(values.port);
  const lacks =
    (!values.host.trim() && "Type the mail server's name.") ||
    (!(Number.isInteger(port) && port > 0 && port < 65536) && "Type the port: it is usually 993.") ||
    (!values.username.trim() && "Type the user name.") ||
    (senders.length === 0 && "Type the address that dispatch sends from.");
  return (
    <FormSheet
      title="Mailbox"
      subtitle="Use one that is only for pages. Nothing in it is changed."
      lacks={lacks}
      onSave={() => change("PUT", "/dispatches/mailbox", { ...filled(values), port, senders })}
      onRemove={saved && (() => change("DELETE", "/dispatches/mailbox"))}
    >
      <Problem text={saved?.problem} />
      {saved?.last_ignored && <p class="muted page-text">Last ignored: {saved.last_ignored}</p>}
      <div class="row">
        <Field label="Mail server (IMAP)" placeholder="imap.example.org" {...bind("host")} />
        <Field label="Port" {...bind("port")} />
      </div>
      <Field label="User name" {...bind("username")} />
      <Field secret label={saved ? "Password, if it has changed" : "Password"} {...bind("password")} />
      <Field label="Senders that count" placeholder="cad@county.example" {...bind("senders")} />
      <Field label="Mail folder" {...bind("folder")} />
      <p class="small muted">
        Gmail needs an app password. Microsoft 365 takes none: forward from there to another mailbox.
      </p>
    </FormSheet>
  );
}
