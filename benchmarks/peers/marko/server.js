import page from "#page.marko";
import { serve } from "../serve.js";

const name = process.env.PAGE;

serve(`marko/dist/${name}/client`, { ["/" + name]: () => page.render({}).toString() });
