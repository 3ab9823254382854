import{E as e,F as t,H as n,I as r,K as i,V as a,Y as o,Z as s,a as c,j as l,nt as u,s as d,st as f}from"./index-_Csynp9U.js";import{t as p}from"./ActAsAdmin-CAi3HM4X.js";import{a as m,n as h,r as g,t as _}from"./NameFields-BZTY-SZ6.js";var v=i(),y=d(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),b=d(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),x=d(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),S=d(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),C=d(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),w=e=>({...g(e),private:e.checked(`private`)}),T=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>u(y,{input:g(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>u(b,{input:g(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>u(x,{input:{...w(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>u(S,{input:{...w(e),challengeID:t}})}}));function E({kind:i}){let a=c(),[,u]=o(),d=s()[0].get(`parent`)??``,[{data:p}]=f({query:C,variables:{id:d},pause:!d}),g=T.get(i);if(!g||g.nested&&(!d||p?.community===null))return v.jsx(l,{});if(i===`hub`&&!a?.canCreateHub)return v.jsx(D,{});let y=g.nested?p?.community:void 0;return v.jsx(r,{narrow:!0,title:`New ${i}`,lead:g.lead,back:y?{href:m(y.id,`inside`),label:y.displayName}:void 0,children:v.jsx(t,{children:v.jsxs(e,{submit:`Create ${i}`,onSubmit:async e=>{let{made:t}=await g.create(e,d);n(`The ${i} is ready.`),u(`/c/${t.id}`)},children:[v.jsx(_,{}),g.nested&&v.jsx(h,{})]})})})}function D(){let e=`On this server, only platform admins create hubs.`;return c()?.isPlatformAdmin?v.jsx(p,{title:`New hub`,lead:e}):v.jsx(r,{narrow:!0,title:`New hub`,lead:`${e} Ask one, or start a group.`,children:v.jsx(`div`,{children:v.jsx(a,{href:`/new/group`,children:`New group`})})})}export{E as default};