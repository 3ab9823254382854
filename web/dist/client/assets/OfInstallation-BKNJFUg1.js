import{J as e,Mt as t,Tt as n,U as r,a as i,f as a,j as o,k as s,pt as c,xt as l}from"./index-XVFvSyDp.js";import{n as u,t as d}from"./Accounts-Bp86nB8j.js";import{t as f}from"./ActAsAdmin-CRw313O5.js";var p=c(),m=o(`
  query InstallationServices($after: String) {
    serviceAccounts(after: $after) { nodes { ...ListedService } totalCount pageInfo { hasNextPage endCursor } }
  }
`),h=o(`query InstallationEventTypes { installationEventTypes }`),g=o(`
  query ServiceWebhooks($id: ID!, $after: String) {
    node(id: $id) { __typename ... on ServiceAccount { webhooks(after: $after) {
      nodes { ...ListedWebhook } totalCount pageInfo { hasNextPage endCursor }
    } } }
  }
`),_=o(`
  mutation CreateServiceWebhook($id: ID!, $url: String!, $eventTypes: [String!]) {
    made: createServiceWebhook(serviceID: $id, url: $url, eventTypes: $eventTypes) { secret }
  }
`);function v(){return a()?.isPlatformAdmin?l?p.jsx(e,{title:`Service accounts`,lead:`One for a single community is made by its Owner, under Manage.`,children:p.jsx(y,{})}):p.jsx(f,{title:`Service accounts`,lead:`Only an acting platform admin sees to those of the whole server.`}):p.jsx(r,{})}function y(){let e=s(m,{},e=>e.serviceAccounts);return p.jsx(d,{list:e,more:({id:e,name:t,scopes:n})=>n.includes(`EVENTS`)&&p.jsx(b,{id:e,name:t})})}function b({id:e,name:r}){let a=s(g,{id:e},({node:e})=>e?.__typename===`ServiceAccount`?e.webhooks:null),[{data:o}]=t({query:h});return p.jsx(i,{lead:`Tell ${r} what happens in every community, and to accounts.`,list:a,eventTypes:o?.installationEventTypes??[],eventName:u,create:(t,r)=>n(_,{id:e,url:t,eventTypes:r})})}export{v as default};