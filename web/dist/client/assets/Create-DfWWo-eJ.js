import{F as e,J as t,Mt as n,Q as r,Tt as i,U as a,bt as o,f as s,j as c,pt as l,q as u,tt as d,vt as f}from"./index-XVFvSyDp.js";import{t as p}from"./ActAsAdmin-CRw313O5.js";import{a as m,n as h,r as g,t as _}from"./NameFields-18qBIYG6.js";var v=l(),y=c(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),b=c(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),x=c(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),S=c(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),C=c(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>i(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>i(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>i(x,{input:{...w(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>i(S,{input:{...w(e),challengeID:t}})}}));function E({kind:r}){let i=s(),[,c]=f(),l=o()[0].get(`parent`)??``,[{data:p}]=n({query:C,variables:{id:l},pause:!l}),g=T.get(r);if(!g||g.nested&&(!l||p?.community===null))return v.jsx(a,{});if(r===`hub`&&!i?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(t,{narrow:!0,title:`New ${r}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(u,{children:v.jsxs(e,{submit:`Create ${r}`,onSubmit:async e=>{let{made:t}=await g.create(e,l);d(`The ${r} is ready.`),c(`/c/${t.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let e=`On this server, only platform admins create hubs.`;return s()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:e}):v.jsx(t,{narrow:!0,title:`New hub`,lead:`${e} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(r,{href:`/new/group`,children:`New group`})})})}export{E as default};