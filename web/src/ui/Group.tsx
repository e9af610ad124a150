import type { ComponentProps } from "preact";

/** Controls that belong together, under a name. */
export function Group(props: ComponentProps<"div">) {
  // biome-ignore lint/a11y/useSemanticElements: WebKit first lays a fieldset out too tall, and mends that under the finger
  return <div role="group" {...props} />;
}
