export{t as default}from"./assets/app-uMXf6-rl.js";
const __portico_styles=[];export{__portico_styles as styles};
