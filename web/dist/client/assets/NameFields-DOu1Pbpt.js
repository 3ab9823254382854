import{Bt as e,C as t,D as n,Et as r,I as i,O as a,S as o,vt as s,zt as c}from"./index-BYwFC7AV.js";var l=e(c(),1),u=i(`
  query AdminPlace($id: ID!) {
    community(id: $id) {
      ...AdminLevel
      description
      private
      archived
      archivedAt
      discoverability
      externalID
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
`);function d(e){let t=[e,e.parent,e.parent?.parent].filter(e=>!!e),n=t.flatMap(e=>e.myMembership?.roles??[]).map(e=>e.position);return{...e,roles:e.roles??[],root:t.at(-1)??e,noun:e.kind.toLowerCase(),position:r?100:Math.max(0,...n),can:t=>e.authorization.myPrivileges.includes(t)}}var f=l.createContext(null);function p(){let e=l.use(f);if(!e)throw Error(`An admin page was drawn outside CommunityAdmin.`);return e}var m=(e,t=``)=>`/c/${e}/admin${t&&`/${t}`}`,h=s(),g=e=>({displayName:e.text(`displayName`),nameID:e.text(`nameID`),description:e.text(`description`)});function _({saved:e}){let[t,r]=l.useState(``),[i,s]=l.useState(e?.nameID);return h.jsxs(h.Fragment,{children:[h.jsx(a,{label:`Name`,name:`displayName`,required:!0,maxLength:200,defaultValue:e?.displayName,onChange:({target:e})=>r(o(e.value))}),h.jsx(a,{label:`Short name`,name:`nameID`,hint:`2 to 63 lower-case letters, digits and hyphens.`,required:!0,pattern:`[a-z0-9\\-]{2,63}`,autoCapitalize:`none`,value:i??t,onChange:({target:e})=>s(e.value)}),h.jsx(n,{label:`Description`,name:`description`,maxLength:1e4,defaultValue:e?.description})]})}function v({saved:e}){return h.jsx(t,{label:`Private`,name:`private`,hint:`Only its own members, those who manage members above it, and roles that name it can get in.`,defaultChecked:e})}export{m as a,p as c,f as i,v as n,u as o,g as r,d as s,_ as t};