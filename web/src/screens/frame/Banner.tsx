import type { ComponentChildren } from "preact";

interface Props {
  tone: "red" | "ringing" | "amber";
  title: string;
  /** It is no alarm, and a screen reader need not interrupt for it. */
  quiet?: boolean;
  /** Beside the text, and not announced with it. */
  action?: ComponentChildren;
  children?: ComponentChildren;
}

export function Banner({ tone, title, quiet, action, children }: Props) {
  return (
    <section class={`banner ${tone}`} aria-label={title}>
      <div class="banner-text" role={quiet ? undefined : "alert"}>
        <strong>{title} </strong>
        <span class="small">{children}</span>
      </div>
      {action}
    </section>
  );
}
