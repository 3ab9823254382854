import{D as e,J as t,Tt as n,U as r,W as i,Z as a,bt as o,ct as s,ht as c,j as l,l as u,pt as d,z as f}from"./index-CO5ruvzK.js";import{t as p}from"./ActAsAdmin-WJDfETkh.js";import{a as m,n as h,r as g,t as _}from"./NameFields-BOX3NKo9.js";var v=s(),y=e(`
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
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>o(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>o(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(x,{input:{...w(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>o(S,{input:{...w(e),challengeID:t}})}}));function E({kind:e}){let t=u(),[,o]=d(),s=c()[0].get(`parent`)??``,[{data:p}]=n({query:C,variables:{id:s},pause:!s}),g=T.get(e);if(!g||g.nested&&(!s||p?.community===null))return v.jsx(f,{});if(e===`hub`&&!t?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(i,{narrow:!0,title:`New ${e}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(r,{children:v.jsxs(l,{submit:`Create ${e}`,onSubmit:async t=>{let{made:n}=await g.create(t,s);a(`The ${e} is ready.`),o(`/c/${n.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let e=`On this server, only platform admins create hubs.`;return u()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:e}):v.jsx(i,{narrow:!0,title:`New hub`,lead:`${e} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(t,{href:`/new/group`,children:`New group`})})})}export{E as default};