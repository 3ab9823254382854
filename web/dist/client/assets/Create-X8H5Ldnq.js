import{E as e,I as t,K as n,M as r,S as i,T as a,V as o,X as s,_ as c,i as l,z as u}from"./index-B1TIX-ZD.js";import{a as d,n as f,r as p,t as m}from"./NameFields-DjpSnIcC.js";var h=t(),g=l(`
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
`),x=e=>({...p(e),private:e.checked(`private`)}),S=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>n(g,{input:p(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>n(_,{input:p(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>n(v,{input:{...x(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>n(y,{input:{...x(e),challengeID:t}})}}));function C({kind:t}){let[,n]=u(),l=o()[0].get(`parent`)??``,[{data:p}]=s({query:b,variables:{id:l},pause:!l}),g=S.get(t);if(!g||g.nested&&(!l||p?.community===null))return h.jsx(i,{});let _=g.nested?p?.community:void 0;return h.jsx(e,{narrow:!0,title:`New ${t}`,lead:g.lead,back:_?{href:d(_.id,`inside`),label:_.displayName}:void 0,children:h.jsx(a,{children:h.jsxs(c,{submit:`Create ${t}`,onSubmit:async e=>{let{made:i}=await g.create(e,l);r(`The ${t} is ready.`),n(`/c/${i.id}`)},children:[h.jsx(m,{}),g.nested&&h.jsx(f,{})]})})})}export{C as default};