// node serve-site.mjs FOLDER [PORT]
import { serve } from "./serve.mjs";

// A browser keeps saved homes by address, so the port stays the same from run to run whenever it is free.
const usualPort = 8417;
const [root = "dist", port] = process.argv.slice(2);

try {
  const { url } = await serve({ root, port: Number(port ?? usualPort) }).catch((error) => {
    if (port !== undefined || error.code !== "EADDRINUSE") throw error;
    console.error(`Port ${usualPort} is taken. Homes saved under it will not show at this address.`);
    return serve({ root });
  });
  console.log(`wattwhen is at ${url}`);
  console.error("Ctrl+C stops it.");
} catch (error) {
  console.error(`Cannot serve the page: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
