import{E as e,F as t,H as n,I as r,K as i,Y as a,Z as o,j as s,nt as c,s as l,st as u}from"./index-U1s1lmig.js";import{a as d,n as f,r as p,t as m}from"./NameFields-BRjvY2kx.js";var h=i(),g=l(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),_=l(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),v=l(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),y=l(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),b=l(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),x=e=>({...p(e),private:e.checked(`private`)}),S=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>c(g,{input:p(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>c(_,{input:p(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>c(v,{input:{...x(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>c(y,{input:{...x(e),challengeID:t}})}}));function C({kind:i}){let[,c]=a(),l=o()[0].get(`parent`)??``,[{data:p}]=u({query:b,variables:{id:l},pause:!l}),g=S.get(i);if(!g||g.nested&&(!l||p?.community===null))return h.jsx(s,{});let _=g.nested?p?.community:void 0;return h.jsx(r,{narrow:!0,title:`New ${i}`,lead:g.lead,back:_?{href:d(_.id,`inside`),label:_.displayName}:void 0,children:h.jsx(t,{children:h.jsxs(e,{submit:`Create ${i}`,onSubmit:async e=>{let{made:t}=await g.create(e,l);n(`The ${i} is ready.`),c(`/c/${t.id}`)},children:[h.jsx(m,{}),g.nested&&h.jsx(f,{})]})})})}export{C as default};