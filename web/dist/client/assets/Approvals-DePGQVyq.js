import{$ as e,At as t,Et as n,I as r,J as i,P as a,Q as o,R as s,W as c,X as l,_ as u,nt as d,vt as f}from"./index-BYwFC7AV.js";import{t as p}from"./ActAsAdmin-BzSxyR9l.js";import{n as m,t as h}from"./SettingsFacts-BxEVN2eR.js";var g=f(),_=r(`
  query SsoApprovals($after: String) {
    ssoApprovals(after: $after) {
      nodes { ...AdminSso organization { displayName nameID } } totalCount pageInfo { hasNextPage endCursor }
    }
  }
`),v=r(`
  mutation ReviewSso($id: ID!, $revision: Int!, $approve: Boolean!) {
    reviewSso(id: $id, revision: $revision, approve: $approve) { id }
  }
`),y=`Companies’ sign-in`;function b(){return u()?.isPlatformAdmin?n?g.jsx(e,{title:y,lead:`Whoever holds a provider’s key can sign in as the people at its domains. Check with the company that each is really its own.`,children:g.jsx(x,{})}):g.jsx(p,{title:y,lead:`Only an acting platform admin approves a company’s provider.`}):g.jsx(i,{})}function x(){let e=a(_,{},e=>e.ssoApprovals);return g.jsx(l,{list:e,empty:g.jsx(o,{children:g.jsx(c,{icon:`check`,title:`Nothing waits for approval`})}),children:e=>e.map(({id:e,revision:n,name:r,protocol:i,organization:a,live:s,draft:c})=>g.jsxs(o,{title:`${a.displayName} (${a.nameID})`,lead:`${r}, by ${m[i]}`,actions:g.jsxs(g.Fragment,{children:[g.jsx(d,{onClick:()=>t(v,{id:e,revision:n,approve:!1}),children:`Decline`}),g.jsx(S,{id:e,revision:n},n)]}),children:[c&&g.jsx(h,{settings:c}),s&&g.jsx(`h3`,{children:`In place of`}),s&&g.jsx(h,{settings:s})]},e))})}function S({id:e,revision:n}){return g.jsx(s,{variant:`primary`,label:`Approve`,title:`Approve these settings?`,onConfirm:()=>t(v,{id:e,revision:n,approve:!0}),children:`People at these domains sign in by them from now on.`})}export{b as default};