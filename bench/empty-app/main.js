import { h, render } from "preact";

render(h("button", { class: "mayday" }, "MAYDAY"), document.body);
