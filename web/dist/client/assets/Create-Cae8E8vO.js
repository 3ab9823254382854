import{B as e,C as t,D as n,E as r,H as i,L as a,N as o,Z as s,i as c,q as l,v as u}from"./index-KnNoqGyw.js";import{a as d,n as f,r as p,t as m}from"./NameFields-C79V7kUQ.js";var h=a(),g=c(`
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
`),x=e=>({...p(e),private:e.checked(`private`)}),S=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>l(g,{input:p(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>l(_,{input:p(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>l(v,{input:{...x(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>l(y,{input:{...x(e),challengeID:t}})}}));function C({kind:a}){let[,c]=e(),l=i()[0].get(`parent`)??``,[{data:p}]=s({query:b,variables:{id:l},pause:!l}),g=S.get(a);if(!g||g.nested&&(!l||p?.community===null))return h.jsx(t,{});let _=g.nested?p?.community:void 0;return h.jsx(n,{narrow:!0,title:`New ${a}`,lead:g.lead,back:_?{href:d(_.id,`inside`),label:_.displayName}:void 0,children:h.jsx(r,{children:h.jsxs(u,{submit:`Create ${a}`,onSubmit:async e=>{let{made:t}=await g.create(e,l);o(`The ${a} is ready.`),c(`/c/${t.id}`)},children:[h.jsx(m,{}),g.nested&&h.jsx(f,{})]})})})}export{C as default};