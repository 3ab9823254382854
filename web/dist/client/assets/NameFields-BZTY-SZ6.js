import{K as e,Q as t,b as n,h as r,lt as i,s as a,ut as o,y as s}from"./index-_Csynp9U.js";var c=o(i(),1),l=a(`
  query AdminPlace($id: ID!) {
    community(id: $id) {
      ...AdminLevel
      description
      private
      archived
      archivedAt
      roles { id name position }
      parent { ...AdminLevel archived parent { ...AdminLevel } }
    }
  }
  fragment AdminLevel on Community {
    id
    kind
    displayName
    authorization { myPrivileges }
    myMembership { roles { position } }
  }
`);function u(e){let n=[e,e.parent,e.parent?.parent].filter(e=>!!e),r=n.flatMap(e=>e.myMembership?.roles??[]).map(e=>e.position);return{...e,roles:e.roles??[],root:n.at(-1)??e,noun:e.kind.toLowerCase(),position:t?100:Math.max(0,...r),can:t=>e.authorization.myPrivileges.includes(t)}}var d=c.createContext(null);function f(){let e=c.use(d);if(!e)throw Error(`An admin page was drawn outside CommunityAdmin.`);return e}var p=(e,t=``)=>`/c/${e}/admin${t&&`/${t}`}`,m=e(),h=e=>({displayName:e.text(`displayName`),nameID:e.text(`nameID`),description:e.text(`description`)});function g({saved:e}){let[t,r]=c.useState(``),[i,a]=c.useState(e?.nameID);return m.jsxs(m.Fragment,{children:[m.jsx(n,{label:`Name`,name:`displayName`,required:!0,maxLength:200,defaultValue:e?.displayName,onChange:({target:e})=>r((e.value.normalize(`NFKD`).replaceAll(/\p{M}|['’]/gu,``).toLowerCase().match(/[a-z0-9]+/g)??[]).join(`-`).slice(0,63).replace(/-$/,``))}),m.jsx(n,{label:`Short name`,name:`nameID`,hint:`2 to 63 lower-case letters, digits and hyphens.`,required:!0,pattern:`[a-z0-9\\-]{2,63}`,autoCapitalize:`none`,value:i??t,onChange:({target:e})=>a(e.value)}),m.jsx(s,{label:`Description`,name:`description`,maxLength:1e4,defaultValue:e?.description})]})}function _({saved:e}){return m.jsx(r,{label:`Private`,name:`private`,hint:`Only its own members, those who manage members above it, and roles that name it can get in.`,defaultChecked:e})}export{p as a,f as c,d as i,_ as n,l as o,h as r,u as s,g as t};