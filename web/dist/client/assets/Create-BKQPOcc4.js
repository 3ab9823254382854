import{$ as e,C as t,J as n,K as r,M as i,N as a,O as o,U as s,a as c,rt as l,z as u}from"./index-DA3mH6wE.js";import{a as d,n as f,r as p,t as m}from"./NameFields-86C1fEc9.js";var h=s(),g=c(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),_=c(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),v=c(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),y=c(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),b=c(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),x=e=>({...p(e),private:e.checked(`private`)}),S=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:t=>e(g,{input:p(t)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:t=>e(_,{input:p(t)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(t,n)=>e(v,{input:{...x(t),hubID:n}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(t,n)=>e(y,{input:{...x(t),challengeID:n}})}}));function C({kind:e}){let[,s]=r(),c=n()[0].get(`parent`)??``,[{data:p}]=l({query:b,variables:{id:c},pause:!c}),g=S.get(e);if(!g||g.nested&&(!c||p?.community===null))return h.jsx(o,{});let _=g.nested?p?.community:void 0;return h.jsx(a,{narrow:!0,title:`New ${e}`,lead:g.lead,back:_?{href:d(_.id,`inside`),label:_.displayName}:void 0,children:h.jsx(i,{children:h.jsxs(t,{submit:`Create ${e}`,onSubmit:async t=>{let{made:n}=await g.create(t,c);u(`The ${e} is ready.`),s(`/c/${n.id}`)},children:[h.jsx(m,{}),g.nested&&h.jsx(f,{})]})})})}export{C as default};