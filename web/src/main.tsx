import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./shell/app.tsx";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/forms.css";
import "./styles/sliders.css";
import "./styles/dialog.css";
import "./styles/feedback.css";
import "./styles/shell.css";
import "./styles/rooms.css";
import "./styles/room-rows.css";
import "./styles/player.css";
import "./styles/lists.css";

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root");

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
