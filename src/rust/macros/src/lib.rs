//! The `#[entry_point]` attribute of the bridge.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{FnArg, ItemFn, Pat, parse_macro_input};

/// Makes `fn name(...)` callable from R as `rs_name()`, once its module's `extendr_module!` lists
/// it.
///
/// Every parameter must implement the bridge's `FromR`, and the result its `ToR`. The shim that
/// this writes takes the place of `#[extendr]`'s, whose conversions let R jump over Rust's frames
/// and whose errors reach R as format strings.
#[proc_macro_attribute]
pub fn entry_point(
    _: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    let function = parse_macro_input!(item as ItemFn);
    let registration = registration(&function).unwrap_or_else(syn::Error::into_compile_error);
    quote!(#function #registration).into()
}

/// The function that `extendr_module!` calls to register `function`, with the shim inside it.
fn registration(function: &ItemFn) -> syn::Result<TokenStream> {
    let name = &function.sig.ident;
    let parameters: Vec<_> =
        function.sig.inputs.iter().map(parameter_name).collect::<syn::Result<_>>()?;
    let labels: Vec<_> = parameters.iter().map(ToString::to_string).collect();
    let (r_name, symbol) = (format!("rs_{name}"), format!("wrap__rs_{name}"));
    let register = format_ident!("meta__{name}");
    Ok(quote! {
        #[allow(non_snake_case)]
        fn #register(functions: &mut Vec<extendr_api::metadata::Func>) {
            unsafe extern "C" fn shim(#(#parameters: extendr_ffi::SEXP),*) -> extendr_ffi::SEXP {
                // SAFETY: R keeps the arguments of a `.Call` alive until it returns.
                #(let #parameters = unsafe { crate::runtime::Sexp::borrow(&#parameters) };)*
                crate::runtime::guard(#r_name, || {
                    Ok(self::#name(#(#parameters.parse_named(#labels)?),*))
                })
            }
            let shim = shim as *const u8;
            functions.push(crate::runtime::routine(#r_name, #symbol, &[#(#labels),*], shim));
        }
    })
}

fn parameter_name(parameter: &FnArg) -> syn::Result<&Ident> {
    if let FnArg::Typed(typed) = parameter {
        if let Pat::Ident(pattern) = &*typed.pat {
            return Ok(&pattern.ident);
        }
    }
    Err(syn::Error::new_spanned(parameter, "a parameter of an entry point needs a plain name"))
}
