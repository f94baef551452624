export{t as default}from"./assets/app-DOh1jcdb.js";
const __portico_styles=[];export{__portico_styles as styles};
