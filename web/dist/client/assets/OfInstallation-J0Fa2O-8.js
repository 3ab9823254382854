import{$ as e,At as t,Et as n,I as r,J as i,Lt as a,P as o,_ as s,a as c,vt as l}from"./index-BYwFC7AV.js";import{r as u,t as d}from"./Accounts-B_Wqpm8H.js";import{t as f}from"./ActAsAdmin-BzSxyR9l.js";var p=l(),m=r(`
  query InstallationServices($after: String) {
    serviceAccounts(after: $after) { nodes { ...ListedService } totalCount pageInfo { hasNextPage endCursor } }
  }
`),h=r(`query InstallationEventTypes { installationEventTypes }`),g=r(`
  query ServiceWebhooks($id: ID!, $after: String) {
    node(id: $id) { __typename ... on ServiceAccount { webhooks(after: $after) {
      nodes { ...ListedWebhook } totalCount pageInfo { hasNextPage endCursor }
    } } }
  }
`),_=r(`
  mutation CreateServiceWebhook($id: ID!, $url: String!, $eventTypes: [String!]) {
    made: createServiceWebhook(serviceID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);function v(){return s()?.isPlatformAdmin?n?p.jsx(e,{title:`Service accounts`,lead:`One for a single community is made by its Owner, under Manage.`,children:p.jsx(y,{})}):p.jsx(f,{title:`Service accounts`,lead:`Only an acting platform admin sees to those of the whole server.`}):p.jsx(i,{})}function y(){let e=o(m,{},e=>e.serviceAccounts);return p.jsx(d,{list:e,more:({id:e,name:t,scopes:n})=>n.includes(`EVENTS`)&&p.jsx(b,{id:e,name:t})})}function b({id:e,name:n}){let r=o(g,{id:e},({node:e})=>e?.__typename===`ServiceAccount`?e.webhooks:null),[{data:i}]=a({query:h});return p.jsx(c,{lead:`Tell ${n} what happens in every community, and to accounts.`,list:r,eventTypes:i?.installationEventTypes??[],eventName:u,create:(n,r)=>t(_,{id:e,url:n,eventTypes:r})})}export{v as default};