import { firstAnswer } from "./engine/host";
import { mountApp } from "./main";
import { keepOffline } from "./offline/updates";
import { restoreSavedWork } from "./state/saved-work";

restoreSavedWork();
mountApp(document.getElementById("app") ?? document.body);

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

// The offline copy must not compete with the first answer or its charts. Some pages never ask the engine.
void Promise.race([firstAnswer.then(() => pause(400)), pause(5000)]).then(keepOffline);
