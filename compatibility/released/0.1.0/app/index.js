export{t as default}from"./assets/app-BjXx58aJ.js";
const __portico_styles=[];export{__portico_styles as styles};
