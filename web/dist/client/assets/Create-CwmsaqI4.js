import{D as e,Et as t,J as n,U as r,W as i,Z as a,gt as o,j as s,l as c,lt as l,mt as u,xt as d,z as f}from"./index-Dq36kpK_.js";import{t as p}from"./ActAsAdmin-BjL1ud3e.js";import{a as m,n as h,r as g,t as _}from"./NameFields-B4_iHF9U.js";var v=l(),y=e(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),b=e(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),x=e(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),S=e(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),C=e(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>d(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>d(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>d(x,{input:{...w(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>d(S,{input:{...w(e),challengeID:t}})}}));function E({kind:e}){let n=c(),[,l]=u(),d=o()[0].get(`parent`)??``,[{data:p}]=t({query:C,variables:{id:d},pause:!d}),g=T.get(e);if(!g||g.nested&&(!d||p?.community===null))return v.jsx(f,{});if(e===`hub`&&!n?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(i,{narrow:!0,title:`New ${e}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(r,{children:v.jsxs(s,{submit:`Create ${e}`,onSubmit:async t=>{let{made:n}=await g.create(t,d);a(`The ${e} is ready.`),l(`/c/${n.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let e=`On this server, only platform admins create hubs.`;return c()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:e}):v.jsx(i,{narrow:!0,title:`New hub`,lead:`${e} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(n,{href:`/new/group`,children:`New group`})})})}export{E as default};