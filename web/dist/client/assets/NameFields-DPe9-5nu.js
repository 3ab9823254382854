import{At as e,O as t,b as n,h as r,kt as i,m as a,ut as o,vt as s,y as c}from"./index-W4rYzT2G.js";var l=e(i(),1),u=t(`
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
`);function d(e){let t=[e,e.parent,e.parent?.parent].filter(e=>!!e),n=t.flatMap(e=>e.myMembership?.roles??[]).map(e=>e.position);return{...e,roles:e.roles??[],root:t.at(-1)??e,noun:e.kind.toLowerCase(),position:s?100:Math.max(0,...n),can:t=>e.authorization.myPrivileges.includes(t)}}var f=l.createContext(null);function p(){let e=l.use(f);if(!e)throw Error(`An admin page was drawn outside CommunityAdmin.`);return e}var m=(e,t=``)=>`/c/${e}/admin${t&&`/${t}`}`,h=o(),g=e=>({displayName:e.text(`displayName`),nameID:e.text(`nameID`),description:e.text(`description`)});function _({saved:e}){let[t,r]=l.useState(``),[i,o]=l.useState(e?.nameID);return h.jsxs(h.Fragment,{children:[h.jsx(n,{label:`Name`,name:`displayName`,required:!0,maxLength:200,defaultValue:e?.displayName,onChange:({target:e})=>r(a(e.value))}),h.jsx(n,{label:`Short name`,name:`nameID`,hint:`2 to 63 lower-case letters, digits and hyphens.`,required:!0,pattern:`[a-z0-9\\-]{2,63}`,autoCapitalize:`none`,value:i??t,onChange:({target:e})=>o(e.value)}),h.jsx(c,{label:`Description`,name:`description`,maxLength:1e4,defaultValue:e?.description})]})}function v({saved:e}){return h.jsx(r,{label:`Private`,name:`private`,hint:`Only its own members, those who manage members above it, and roles that name it can get in.`,defaultChecked:e})}export{m as a,p as c,f as i,v as n,u as o,g as r,d as s,_ as t};