import{$ as e,At as t,B as n,Ct as r,I as i,J as a,Lt as o,Q as s,Tt as c,_ as l,ot as u,rt as d,vt as f}from"./index-BYwFC7AV.js";import{t as p}from"./ActAsAdmin-BzSxyR9l.js";import{a as m,n as h,r as g,t as _}from"./NameFields-DOu1Pbpt.js";var v=f(),y=i(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),b=i(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),x=i(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),S=i(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),C=i(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>t(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>t(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,n)=>t(x,{input:{...w(e),hubID:n}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,n)=>t(S,{input:{...w(e),challengeID:n}})}}));function E({kind:t}){let i=l(),[,d]=r(),f=c()[0].get(`parent`)??``,[{data:p}]=o({query:C,variables:{id:f},pause:!f}),g=T.get(t);if(!g||g.nested&&(!f||p?.community===null))return v.jsx(a,{});if(t===`hub`&&!i?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(e,{narrow:!0,title:`New ${t}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(s,{children:v.jsxs(n,{submit:`Create ${t}`,onSubmit:async e=>{let{made:n}=await g.create(e,f);u(`The ${t} is ready.`),d(`/c/${n.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let t=`On this server, only platform admins create hubs.`;return l()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:t}):v.jsx(e,{narrow:!0,title:`New hub`,lead:`${t} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(d,{href:`/new/group`,children:`New group`})})})}export{E as default};