import "@fontsource-variable/atkinson-hyperlegible-next/wght.css";
import "./ui/base.css";
import { applyTheme } from "./device/theme";
import { showOpeningScreen } from "./screens/shell/opening";

applyTheme();
const opening = showOpeningScreen();
// The rest takes a slow phone a second or more, and MAYDAY must not wait for it.
import("./run").then(({ run }) => run(opening.handOver)).catch(opening.fail);
