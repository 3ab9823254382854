import{E as e,F as t,H as n,I as r,K as i,V as a,Y as o,Z as s,a as c,j as l,nt as u,s as d,st as f}from"./index-BgmJKdke.js";import{a as p,n as m,r as h,t as g}from"./NameFields-C2WKgR_Q.js";var _=i(),v=d(`
  mutation AdminCreateHub($input: CreateHubInput!) { made: createHub(input: $input) { id } }
`),y=d(`
  mutation AdminCreateOrganization($input: CreateOrganizationInput!) {
    made: createOrganization(input: $input) { id }
  }
`),b=d(`
  mutation AdminCreateChallenge($input: CreateChallengeInput!) {
    made: createChallenge(input: $input) { id }
  }
`),x=d(`
  mutation AdminCreateOpportunity($input: CreateOpportunityInput!) {
    made: createOpportunity(input: $input) { id }
  }
`),S=d(`
  query AdminParent($id: ID!) { community(id: $id) { id displayName } }
`),C=e=>({...h(e),private:e.checked(`private`)}),w=new Map(Object.entries({hub:{lead:`A home for a community and its challenges. At first only members can see inside, and anyone may apply.`,create:e=>u(v,{input:h(e)})},organization:{lead:`A company or other body. It has members of its own, and can itself join hubs.`,create:e=>u(y,{input:h(e)})},challenge:{lead:`A part of a hub, with its own members, rules and posts.`,nested:!0,create:(e,t)=>u(b,{input:{...C(e),hubID:t}})},opportunity:{lead:`A piece of work within a challenge, with its own members, rules and posts.`,nested:!0,create:(e,t)=>u(x,{input:{...C(e),challengeID:t}})}}));function T({kind:i}){let a=c(),[,u]=o(),d=s()[0].get(`parent`)??``,[{data:h}]=f({query:S,variables:{id:d},pause:!d}),v=w.get(i);if(!v||v.nested&&(!d||h?.community===null))return _.jsx(l,{});if(i===`hub`&&!a?.canCreateHub)return _.jsx(E,{});let y=v.nested?h?.community:void 0;return _.jsx(r,{narrow:!0,title:`New ${i}`,lead:v.lead,back:y?{href:p(y.id,`inside`),label:y.displayName}:void 0,children:_.jsx(t,{children:_.jsxs(e,{submit:`Create ${i}`,onSubmit:async e=>{let{made:t}=await v.create(e,d);n(`The ${i} is ready.`),u(`/c/${t.id}`)},children:[_.jsx(g,{}),v.nested&&_.jsx(m,{})]})})})}function E(){let e=c()?.isPlatformAdmin?`Choose “Act as platform admin” in your account menu first.`:`Ask one for a hub, or start a group.`;return _.jsx(r,{narrow:!0,title:`New hub`,lead:`On this server, only platform admins create hubs. ${e}`,children:_.jsx(`div`,{children:_.jsx(a,{href:`/new/group`,children:`New group`})})})}export{T as default};