import{B as e,Dt as t,G as n,M as r,O as i,Q as a,St as o,W as s,Y as c,_t as l,ht as u,u as d,ut as f}from"./index-W4rYzT2G.js";import{t as p}from"./ActAsAdmin-Tz01rt9l.js";import{a as m,n as h,r as g,t as _}from"./NameFields-DPe9-5nu.js";var v=f(),y=i(`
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
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>o(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>o(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(x,{input:{...w(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(S,{input:{...w(e),challengeID:t}})}}));function E({kind:i}){let o=d(),[,c]=u(),f=l()[0].get(`parent`)??``,[{data:p}]=t({query:C,variables:{id:f},pause:!f}),g=T.get(i);if(!g||g.nested&&(!f||p?.community===null))return v.jsx(e,{});if(i===`hub`&&!o?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(n,{narrow:!0,title:`New ${i}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(s,{children:v.jsxs(r,{submit:`Create ${i}`,onSubmit:async e=>{let{made:t}=await g.create(e,f);a(`The ${i} is ready.`),c(`/c/${t.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let e=`On this server, only platform admins create hubs.`;return d()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:e}):v.jsx(n,{narrow:!0,title:`New hub`,lead:`${e} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(c,{href:`/new/group`,children:`New group`})})})}export{E as default};