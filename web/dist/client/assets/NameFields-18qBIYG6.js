import{C as e,Ft as t,Pt as n,S as r,_ as i,j as a,pt as o,v as s,xt as c}from"./index-XVFvSyDp.js";var l=t(n(),1),u=a(`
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
`);function d(e){let t=[e,e.parent,e.parent?.parent].filter(e=>!!e),n=t.flatMap(e=>e.myMembership?.roles??[]).map(e=>e.position);return{...e,roles:e.roles??[],root:t.at(-1)??e,noun:e.kind.toLowerCase(),position:c?100:Math.max(0,...n),can:t=>e.authorization.myPrivileges.includes(t)}}var f=l.createContext(null);function p(){let e=l.use(f);if(!e)throw Error(`An admin page was drawn outside CommunityAdmin.`);return e}var m=(e,t=``)=>`/c/${e}/admin${t&&`/${t}`}`,h=o(),g=e=>({displayName:e.text(`displayName`),nameID:e.text(`nameID`),description:e.text(`description`)});function _({saved:t}){let[n,a]=l.useState(``),[o,s]=l.useState(t?.nameID);return h.jsxs(h.Fragment,{children:[h.jsx(e,{label:`Name`,name:`displayName`,required:!0,maxLength:200,defaultValue:t?.displayName,onChange:({target:e})=>a(i(e.value))}),h.jsx(e,{label:`Short name`,name:`nameID`,hint:`2 to 63 lower-case letters, digits and hyphens.`,required:!0,pattern:`[a-z0-9\\-]{2,63}`,autoCapitalize:`none`,value:o??n,onChange:({target:e})=>s(e.value)}),h.jsx(r,{label:`Description`,name:`description`,maxLength:1e4,defaultValue:t?.description})]})}function v({saved:e}){return h.jsx(s,{label:`Private`,name:`private`,hint:`Only its own members, those who manage members above it, and roles that name it can get in.`,defaultChecked:e})}export{m as a,p as c,f as i,v as n,u as o,g as r,d as s,_ as t};