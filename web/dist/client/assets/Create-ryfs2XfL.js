import{B as e,N as t,P as n,W as r,Y as i,a,et as o,it as s,k as c,q as l,w as u}from"./index-B2xYJkYa.js";import{a as d,n as f,r as p,t as m}from"./NameFields-ZtfnJXfH.js";var h=r(),g=a(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),_=a(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),v=a(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),y=a(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),b=a(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),x=e=>({...p(e),private:e.checked(`private`)}),S=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>o(g,{input:p(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>o(_,{input:p(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(v,{input:{...x(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(y,{input:{...x(e),challengeID:t}})}}));function C({kind:r}){let[,a]=l(),o=i()[0].get(`parent`)??``,[{data:p}]=s({query:b,variables:{id:o},pause:!o}),g=S.get(r);if(!g||g.nested&&(!o||p?.community===null))return h.jsx(c,{});let _=g.nested?p?.community:void 0;return h.jsx(n,{narrow:!0,title:`New ${r}`,lead:g.lead,back:_?{href:d(_.id,`inside`),label:_.displayName}:void 0,children:h.jsx(t,{children:h.jsxs(u,{submit:`Create ${r}`,onSubmit:async t=>{let{made:n}=await g.create(t,o);e(`The ${r} is ready.`),a(`/c/${n.id}`)},children:[h.jsx(m,{}),g.nested&&h.jsx(f,{})]})})})}export{C as default};