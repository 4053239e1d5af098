import { exposeEngine } from "./engine/script-api";

exposeEngine();
